export default async function Page() {
  return <h1>{await Promise.resolve('From the server')}</h1>;
}
