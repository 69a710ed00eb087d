export { mount } from './mount';
export { insolitum } from './protocols/insolitum';
export { buildUrl } from './url';
// #region host:workrock
export { workrock } from './protocols/workrock';
// #endregion
// #region host:giggle
export { gigglePortal } from './giggle-portal';
export { giggle } from './protocols/giggle';
// #endregion
// #region host:gr8
export { gr8 } from './protocols/gr8';
// #endregion
// #region host:bridgewise
export { bridgewise } from './protocols/bridgewise';
// #endregion
// #region host:nostr
export { nostr } from './protocols/nostr';
// #endregion
