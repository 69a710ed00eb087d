import { expect, test } from 'vitest';
import { audienceOf } from './bus';

test('only system events belong to everyone', () => {
  const subjects = ['system.health.db', 'telemetry.*.pump', 'modules.a.*.changed', 'modules.a.org.changed'];
  expect(subjects.map((subject) => audienceOf(subject).tenant)).toEqual(['*', undefined, undefined, 'org']);
});
