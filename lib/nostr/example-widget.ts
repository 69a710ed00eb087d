import manifest from '../../module.json' with { type: 'json' };
import type { Widget } from './widget';

const imageOf = (moduleUrl: string, text: string) =>
  `${moduleUrl}/api/widget/image?${new URLSearchParams({ text })}`;

/** What is published. Its identifier never changes, so publishing again replaces it. */
export const rootWidget = (moduleUrl: string): Widget => ({
  type: 'basic',
  identifier: manifest.id,
  title: manifest.name,
  image: imageOf(moduleUrl, 'Make a label for your equipment'),
  input: 'What should it say?',
  buttons: [
    { label: 'Make the label', type: 'post', url: `${moduleUrl}/api/widget/label` },
    { label: `Open ${manifest.name}`, type: 'app', url: moduleUrl },
  ],
});

// Anyone can have this signed and then publish it, so it has an identifier of its own, and the input is not its title.
export const labelWidget = (moduleUrl: string, input = ''): Widget => ({
  type: 'basic',
  identifier: `${manifest.id}-label`,
  title: 'Your label',
  image: imageOf(moduleUrl, input.trim() || 'Nothing yet'),
  buttons: [
    { label: 'Start again', type: 'post', url: `${moduleUrl}/api/widget` },
    { label: `Open ${manifest.name}`, type: 'app', url: moduleUrl },
  ],
});
