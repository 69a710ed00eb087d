export { giggle } from './giggle';
export { insolitum } from './insolitum';
export { nostr } from './nostr';
export { otherHost } from './other-host';
