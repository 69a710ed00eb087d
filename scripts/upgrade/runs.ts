export { fromUrl } from './from-url';
export { fromThisClone } from './merge/run';
