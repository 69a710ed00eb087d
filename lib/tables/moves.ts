import type { Role } from '../access/roles';
import { formatValue } from '../columns/values';
import type { Action, Table, Values } from './table';

/** An action for each state that the table's workflow leads to. It is offered where this user may make the move. */
export function movesOf({ fields }: Table, hasRole: (role: Role) => boolean): Action[] {
  const field = fields.find(({ workflow }) => workflow);
  if (!field) return [];
  const { name, choiceLabels, moveLabels } = field;
  const { first, moves } = field.workflow!;
  const nameOf = (state: string) => ({
    en: formatValue(field, state, 'en'),
    pl: formatValue(field, state, 'pl'),
  });
  return [...new Set(moves.map(({ to }) => to))].map((state) => ({
    label: moveLabels?.[state] ?? nameOf(state),
    outcome: nameOf(state),
    on: ['page', 'selection'],
    tone: state === first || choiceLabels[state]?.tone === 'danger' ? undefined : 'primary',
    when: (row) =>
      moves.some(({ from, to, role }) => from === row[name] && to === state && (!role || hasRole(role))),
    set: { [name]: state },
  }));
}

/** Whether the row can move on, and only an admin can move it. */
export function needsAdmin({ fields }: Table, row: Values) {
  const onward = fields.flatMap(
    ({ name, workflow }) => workflow?.moves.filter(({ from }) => from === row[name]) ?? [],
  );
  return onward.length > 0 && onward.every(({ role }) => role === 'admin');
}
