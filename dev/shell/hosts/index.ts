export { insolitum } from './insolitum';
export { nostr } from './nostr';
export { otherHost } from './other-host';
