import { parseArgs, type ParseArgsConfig } from 'node:util';

type Options = NonNullable<ParseArgsConfig['options']>;
type Parsed<Flags extends Options> = ReturnType<typeof parseArgs<{ options: Flags; allowPositionals: true }>>;

/** Runs a script with `--help`, checked flags, and failures as a plain message with exit code 1. */
export async function command<const Flags extends Options>(
  { help, flags, takesWords = false }: { help: string; flags?: Flags; takesWords?: boolean },
  run: (input: Parsed<Flags>) => Promise<void>,
) {
  try {
    if (process.argv.some((word) => word === '--help' || word === '-h')) return console.log(help.trim());
    await run(parseArgs({ options: flags, allowPositionals: takesWords }) as Parsed<Flags>);
  } catch (error) {
    console.error(error instanceof Error ? error.message : error);
    process.exit(1);
  }
}
