import { naddrEncode } from 'nostr-tools/nip19';
import WebSocket from 'ws';
import { command } from '../dev/command';
import { loadEnvFiles } from '../dev/local-settings';
import { rootWidget } from '../lib/nostr/example-widget';
import { createRelayClient, parseRelayList } from '../lib/nostr/relays';
import { readWidgetSettings } from '../lib/nostr/settings';
import { keySigner } from '../lib/nostr/signers';
import { signWidget } from '../lib/nostr/widget-route';

const help = `
npm run widget:publish

Publishes the root widget to NEXT_PUBLIC_NOSTR_RELAYS, signed with NOSTR_SECRET_KEY, with links to MODULE_URL.
Running it again replaces the widget. It fails if no relay accepts it.`;

await command({ help }, async () => {
  loadEnvFiles('production');
  const settings = readWidgetSettings();
  if (!settings) throw new Error('NOSTR_SECRET_KEY is missing.');
  const relays = parseRelayList(process.env.NEXT_PUBLIC_NOSTR_RELAYS);
  const widget = rootWidget(settings.moduleUrl);

  const client = createRelayClient({ relays, signer: keySigner(settings.secretKey), webSocket: WebSocket });
  const { event, answers } = await client.publish(await signWidget(widget, settings.secretKey), {
    onAnswer: ({ relay, ok, message }) =>
      console.log(`${relay}  ${ok ? 'accepted' : 'failed'}  ${message}`.trim()),
  });
  client.close();

  if (!answers.some(({ ok }) => ok)) throw new Error('No relay accepted the widget.');
  console.log(naddrEncode({ kind: event.kind, pubkey: event.pubkey, identifier: widget.identifier, relays }));
});
