import type { Field } from '../field';

/** The table whose ids a field holds, whether one or several. */
export const targetOf = ({ refersTo, linksTo }: Field) => refersTo?.table ?? linksTo;
