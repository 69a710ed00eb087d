// Mistakes that the compiler has to catch. `npm run typecheck` fails for any that it lets pass.
import { bridgewise, bridgewiseParams, mount } from '@/embed';
import { emitToBridgewise, readBridgewiseParameters } from '@/lib/shell/hosts/bridgewise';

export async function mistakes(slot: HTMLElement) {
  const instrument = { id: '1', name: 'Apple', symbol: 'AAPL', type: 'stock' };
  emitToBridgewise('success', {});
  emitToBridgewise('error', { message: 'Gone', status: 404 });
  emitToBridgewise('click', { id: 'row', index: 1 });
  emitToBridgewise('click', { id: 'trade', action: 'confirm', instrument });
  emitToBridgewise('my-own', { anything: true });
  // @ts-expect-error A trade is confirmed or cancelled.
  emitToBridgewise('click', { id: 'trade', action: 'buy', instrument });
  // @ts-expect-error A trade has an instrument.
  emitToBridgewise('click', { id: 'trade', action: 'cancel' });
  // @ts-expect-error The exchange and the type are missing.
  emitToBridgewise('security-select', { ticker: 'AAPL' });
  // @ts-expect-error The company is missing.
  emitToBridgewise('bridget-teaser-trigger', { message: 'Why?' });
  // @ts-expect-error An error has a status.
  emitToBridgewise('error', { message: 'Gone' });

  emitToBridgewise('click', { id: 'clipboard', text: 'Copied' });
  // @ts-expect-error The host needs the text to copy.
  emitToBridgewise('click', { id: 'clipboard' });

  await bridgewiseParams({ 'bridget.examples': [{ t: 'Label' }], 'bridget.q': { t: 'Label', q: 'Why?' } });
  // @ts-expect-error An example is a string, or has a label `t`.
  await bridgewiseParams({ 'bridget.examples': [{ q: 'Why?' }] });
  // @ts-expect-error There is no such group of users.
  await bridgewiseParams({ 'bridget.usage-limit': 'guru' });
  // @ts-expect-error A misspelled parameter.
  console.log((await readBridgewiseParameters()).identifer);

  const embed = mount(slot, { protocol: bridgewise, url: '', title: '', getToken: () => null });
  embed.on('security-select', ({ ticker }) => ticker.toUpperCase());
  // @ts-expect-error The event has no such field.
  embed.on('security-select', ({ symbol }) => symbol);
}
