// Stands in for `server-only`, and for `FirstQuery`, which only a server can render. A page then makes its first read itself.
export const FirstQuery = () => null;
