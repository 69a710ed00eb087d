import { resolve } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { listFiles, readText } from './project/files';

/**
 * What an author's code may import, by its path after `@/`: all that the docs of a released commit name, all that its
 * generator's output, its example and its app/ files import, and the platform's documented API.
 * Nothing is ever taken off this list. To move one of these, leave a re-export behind.
 */
const RELEASED: Record<string, string> = {
  'components/AboutScreen': 'AboutScreen',
  'components/CrashScreen': 'CrashScreen',
  'components/FirstQuery': 'FirstQuery',
  'components/ModuleFrame': 'ModuleFrame',
  'components/NoScripts': 'NoScripts',
  'components/NotFoundScreen': 'NotFoundScreen',
  'components/ShellGate': 'ShellGate',
  'components/ThemeProvider': 'ThemeProvider',
  'components/files/FileLink': 'FileLink',
  'components/files/FileView': 'FileView',
  'components/hosts/HostSync': 'HostSync',
  'components/messages': 'commonMessages',
  'components/navigation': 'NAVIGATION',
  'components/tables/FieldValue': 'FieldValue',
  'components/tables/FilterPanel': 'FilterPanel',
  'components/tables/FirstRows': 'FirstRows',
  'components/tables/ListScreen': 'ListScreen',
  'components/tables/PagedRows': 'PagedRows',
  'components/tables/RecordFields': 'RecordFields',
  'components/tables/RecordScreen': 'RecordScreen',
  'components/tables/ReferringRows': 'ReferringRows',
  'components/tables/RowButtons': 'AddButton, EditButton',
  'components/tables/RowDialogs': 'RowDialogs',
  'components/tables/RowPicker': 'RowPicker',
  'components/tables/RowsTable': 'RowsTable',
  'components/tables/SearchBox': 'SearchBox',
  'components/tables/SelectionBar': 'SelectionBar',
  'components/tables/form/FormField': 'FormField',
  'components/ui/Button': 'Button, IconButton',
  'components/ui/Dialog': 'Dialog',
  'components/ui/Field': 'Field, Input',
  'components/ui/Notice': 'ErrorNotice, Loading, Notice',
  'components/ui/PageHeader': 'PageHeader',
  'components/ui/PagedTable': 'PagedTable',
  'components/ui/Pager': 'Pager',
  'components/ui/Table': 'Table, type Column',
  'components/ui/TopLink': 'TopLink',

  'hooks/nostr/useRelays': 'useRelays',
  'hooks/tables/useListState': 'useListState',
  'hooks/tables/useRowForm': 'useRowForm',
  'hooks/tables/useRows': 'useRow, useRows',
  'hooks/tables/useSelection': 'useSelection',
  'hooks/useAccess': 'useAccess',
  'hooks/useAppearance': 'useLocale, useMessages',
  'hooks/useDebounced': 'useDebounced',
  'hooks/useJob': 'useJob',
  'hooks/useModuleApi': 'useModuleApi',
  'hooks/useNats': 'useNats',
  'hooks/useRecovery': 'useRecovery',
  'hooks/useSharedChanges': 'useAnnounceChange, useSharedChanges',
  'hooks/useShell': 'useShell',
  'hooks/useWorkrock': 'useWorkrock',

  'lib/api-error': 'ApiError, expectOk',
  'lib/appearance': 'defineMessages, findLocale, type Locale',
  'lib/data/paging': 'readPage',
  'lib/data/search': 'containsText',
  'lib/data/table-types': 'type Row',
  'lib/data/tables': 'orThrow, type Tables',
  'lib/database.facts': 'FACTS',
  'lib/database.types': 'type Database, type Json, type StoredFile',
  'lib/events/subject': 'moduleSubject',
  'lib/events/wire': 'WIRE, type NatsEvent',
  'lib/exchange/mint': 'mintSupabaseToken, stableId',
  'lib/exchange/settings': 'readExchangeSettings',
  'lib/exchange/user': 'exchangedUser',
  'lib/exchange/verify': 'verifyHostToken',
  'lib/files/read': 'downloadFile, readFile',
  'lib/files/sweep': 'sweepFiles',
  'lib/files/upload': 'uploadFile',
  'lib/jobs/define': 'defineJob, insertInto',
  'lib/jobs/registry': 'findJob',
  'lib/jobs/run': 'runJob',
  'lib/jobs/start': 'startJob',
  'lib/jobs/store': 'endJob, readJob',
  'lib/jobs/summary': 'summarize, type JobRow, type JobSummary',
  'lib/jobs/unwatched': 'workAfterResponse',
  'lib/nats-events': 'NATS_SUBJECTS, WS_CHANNELS, type WsChannel',
  'lib/nostr/host': 'onNostrNotice, payWithHost, publishWithHost, sendCustomData, signWithHost',
  'lib/nostr/relays': 'createRelayClient',
  'lib/nostr/signers': 'keySigner, signWithExtension',
  'lib/nostr/widget': 'type Widget',
  'lib/nostr/widget-route': 'answerWithWidget',
  'lib/nostr/widget-routes': 'answerWidgetRequest',
  'lib/server/body': 'readBytes, readJson',
  'lib/server/data-proxy': 'forwardToTable',
  'lib/server/errors': 'badRequest, dataOf, fromSupabase, invalidToken',
  'lib/server/log': 'logError',
  'lib/server/membership': 'readCaller, requireMembership, type Caller',
  'lib/server/plan': 'readAccess',
  'lib/server/route': 'reportError, route',
  'lib/server/search': 'answerSearch',
  'lib/server/upstream': 'fetchAsUser',
  'lib/server/with-org': 'requireRole, withOrg, type OrgContext',
  'lib/settings': 'IS_CONFIGURED, MODULE_ID, MODULE_VERSION, SHELL_HOST',
  'lib/shell-auth': 'ShellAuthProvider, navigateShell, useShellAuth, type ShellAuthContextType',
  'lib/shell-navigation': 'navigateShell, navigateToModules',
  'lib/shell/client': 'moduleFetch',
  'lib/shell/host': 'type Connect, type Host, type HostLink, type News',
  'lib/shell/hosts/bridgewise':
    'bridgewiseLaunch, emitToBridgewise, readBridgewiseParameter, readBridgewiseParameters',
  'lib/shell/hosts/giggle': 'giggleRequest, onGiggleNotice',
  'lib/shell/hosts/gr8': 'emitToGr8, gr8ShareLink, onGr8Notice',
  'lib/sse/client': 'streamEvents, type StreamEvent',
  'lib/sse/server': 'eventStream',
  'lib/tables/define': 'defineTable',
  'lib/tables/table': 'type InputProps',
  'lib/tabs': 'tabOf, type Tab',
  'lib/transfer/defined-table': 'requireDefinedTable',
  'lib/transfer/download': 'download',
  'lib/transfer/export/answer': 'answerExport',
  'lib/transfer/import/answer': 'answerImport, type Answering',
  'lib/transfer/outcome': 'type Preview',
  'lib/transfer/read/likeness': 'LIKENESS, likenessFor',
  'lib/transfer/reading': 'LEGACY_ENCODINGS, REASONS',

  ...Object.fromEntries(
    ['embed', 'dev/embed'].flatMap((kit) => [
      [
        kit,
        `bridgewise, bridgewiseParams, buildUrl, emit, giggle, gigglePortal, gr8, helpers, init, insolitum, mount,
         nostr, on, workrock`,
      ],
      [`${kit}/giggle-login`, 'loginToGiggle'],
    ]),
  ),

  // For next.config.mjs, an author's checks and tests, and the example's tests.
  'scripts/doctor/finding': 'failed, passed, skipped',
  'config/next': 'createNextConfig',
  'dev/next-process': 'stop',
  'dev/ports': 'freePorts',
  'e2e/hosts/quiet': 'leaveAlone',
  'e2e/hosts/suite': 'FINGERPRINTS, checkLifecycle',
  'e2e/support/build': 'serveModule',
  'e2e/support/fixtures': 'expect, expectAccessible, moduleWindow, test',
  'e2e/support/forms': 'fillForm',
  'e2e/support/gateway': 'gatewayOf',
  'e2e/support/sample-row': 'insertSample',
  'e2e/support/supabase': 'signIn',
  'e2e/support/transfer': 'downloaded, importFile, pickFile',
};

/** The rows of docs/imports.md, in the same form. */
const DOCUMENTED: Record<string, string> = Object.fromEntries(
  [...readText('docs/imports.md').matchAll(/^\| `@\/(\S+)` +\|([^|]+)/gm)].map(([, path, names = '']) => [
    path,
    names.replaceAll('`', '').trim(),
  ]),
);

const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
const { options } = ts.parseJsonConfigFileContent(config, ts.sys, resolve('.'));
const fileOf = (path: string) =>
  ts.resolveModuleName(`@/${path}`, resolve('index.ts'), options, ts.sys).resolvedModule?.resolvedFileName ??
  '';

// Following an export to its declaration takes no type check, and so none of the built-in types.
const files = Object.keys({ ...RELEASED, ...DOCUMENTED })
  .map(fileOf)
  .filter(Boolean);
const program = ts.createProgram(files, { ...options, noLib: true, types: [], incremental: false });
const checker = program.getTypeChecker();

/** A value by its name, and a type as `type Name`. A class is both. */
function exportsOf(path: string): string[] {
  const source = program.getSourceFile(fileOf(path));
  const file = source && checker.getSymbolAtLocation(source);
  return (file ? checker.getExportsOfModule(file) : []).flatMap((exported) => {
    const isReExport = exported.flags & ts.SymbolFlags.Alias;
    const declared = isReExport ? checker.getAliasedSymbol(exported) : exported;
    if (checker.isUnknownSymbol(declared)) return [];
    const isTypeOnly = exported.declarations?.some(ts.isTypeOnlyImportOrExportDeclaration);
    return [
      ...(declared.flags & ts.SymbolFlags.Value && !isTypeOnly ? [exported.name] : []),
      ...(declared.flags & ts.SymbolFlags.Type ? [`type ${exported.name}`] : []),
    ];
  });
}

const notExported = (namesByPath: Record<string, string>) =>
  Object.entries(namesByPath).flatMap(([path, names]) => {
    const exported = exportsOf(path);
    return names.split(/,\s+/).flatMap((name) => (exported.includes(name) ? [] : `${name} of @/${path}`));
  });

/** The paths that these files import, and docs/imports.md lacks. What is in features/ is the author's own. */
const notDocumented = (paths: string[]) =>
  paths.flatMap((file) =>
    [...readText(file).matchAll(/(?:from |import |import\()'@\/([^'$]+)'/g)].flatMap(([, path = '']) =>
      path.startsWith('features/') || path in DOCUMENTED ? [] : `@/${path} in ${file}`,
    ),
  );

test('every released path still exports every released name', () => {
  expect(notExported(RELEASED)).toEqual([]);
});

test('docs/imports.md lists only what is exported', () => {
  expect(notExported(DOCUMENTED)).toEqual([]);
});

test('docs/imports.md lists every path that a sample in the docs imports', () => {
  const aboutOtherHosts = /^docs\/(hosts|nostr|embedding)\b/;
  const pages = listFiles().filter((path) => /^docs\/.*\.md$/.test(path) && !aboutOtherHosts.test(path));
  expect(pages).toContain('docs/tables.md');
  expect(notDocumented(pages)).toEqual([]);
});

test('docs/imports.md lists every path that the generator’s templates spell out', () => {
  const sources = listFiles().filter((path) => /^scripts\/generate\/.*(?<!\.test)\.ts$/.test(path));
  expect(sources).toContain('scripts/generate/spec.ts');
  expect(notDocumented(sources)).toEqual([]);
});
