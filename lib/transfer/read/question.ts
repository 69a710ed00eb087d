import type { Answer, Question } from '../reading';

const spell = ({ parameters }: Answer) =>
  Object.entries(parameters)
    .map(([name, value]) => `${name}=${value}`)
    .join('&');

/** A question whose message is its cause, followed by the parameters that answer it. */
export const ask = (cause: string, question: Omit<Question, 'message'>): Question => ({
  ...question,
  message: `${cause} Choose ${question.answers.map(spell).join(' or ')}.`,
});
