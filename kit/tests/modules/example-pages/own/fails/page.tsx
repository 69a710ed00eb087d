import { connection } from 'next/server';

export default async function FailingPage() {
  await connection();
  throw new Error('Fails on the server.');
}
