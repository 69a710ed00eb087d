/** Thrown in a route, it answers with `{ code, message }` and logs `cause`. In the browser, it is that answer. */
export class ApiError extends Error {
  constructor(
    readonly status: number,
    readonly code: string,
    message: string,
    options?: ErrorOptions,
  ) {
    super(message, options);
  }
}

/** Passes a successful response through, and throws the error in any other. */
export async function expectOk(response: Response): Promise<Response> {
  if (response.ok) return response;
  const body: { code?: string; message?: string } | null = await response.json().catch(() => null);
  throw new ApiError(
    response.status,
    body?.code ?? 'http_error',
    body?.message ?? `The server answered ${response.status}.`,
  );
}
