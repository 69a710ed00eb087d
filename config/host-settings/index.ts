export { bridgewise } from './bridgewise';
export { giggle } from './giggle';
export { gr8 } from './gr8';
export { insolitum } from './insolitum';
export { nostr } from './nostr';
export { workrock } from './workrock';
