import { Console } from 'node:console';
import type { NvimPlugin } from 'neovim';
import { Transport } from 'neovim/lib/utils/transport';
import type { Change } from '../engine/editing/mirror';
import { keepHeapSmall, optimiseOnOneThread } from '../speed/v8-flags';
import { endAllCommands } from '../system/describe-command';
import { startParser } from '../system/loader';
import type { CallLua, DescribeOrder, LuaAnswer, Request } from './protocol';
import { Session } from './session';

function unwrap({ value, error }: LuaAnswer): unknown {
  if (error !== undefined) throw new Error(error);
  return value;
}

/**
 * Serves the Neovim that started this process. Everything travels as notifications, because Neovim can
 * neither interrupt nor time out an RPC request. Replies are JSON, in which absent values stay absent.
 */
export function serve(): void {
  // Standard output is the channel, and a config may log.
  globalThis.console = new Console(process.stderr);
  // The package's client would first fetch and decode the description of Neovim's whole API, which the host never uses.
  const nvim = new Transport();
  nvim.attach(process.stdout, process.stdin, undefined);
  const send = (message: object): void =>
    nvim.notify('nvim_exec_lua', ['require("tree-docs.host").receive(...)', [JSON.stringify(message)]]);

  let answer: ((answer: LuaAnswer) => void) | undefined;
  const call: CallLua = (reference, role, args) =>
    new Promise<LuaAnswer>((resolve) => {
      answer = resolve;
      send({ call: { reference, role, args } });
    }).then(unwrap);
  const session = new Session(call, (event) => send({ describe: event }));

  nvim.on('notification', (method: string, [first, second]: unknown[]) => {
    if (method === 'request')
      void session.request(first as Request).then((reply) => send({ id: (first as Request).id, reply }));
    else if (method === 'sync') session.sync(first as number, second as Change);
    else if (method === 'untouched') session.trustBuild();
    else if (method === 'close') session.close(first as number);
    else if (method === 'describe') session.describing.obey(first as DescribeOrder);
    else if (method === 'answer') answer?.(first as LuaAnswer);
  });
  // A normal exit would wait for V8 to finish optimising the grammars.
  nvim.on('detach', () => {
    endAllCommands();
    process.kill(process.pid, 'SIGKILL');
  });
  startParser().catch(() => undefined);
  keepHeapSmall();
  optimiseOnOneThread();
}

/** Registers the same handlers with Neovim's stock Node host, as the function `TreeDocsRequest`. */
export function register(plugin: NvimPlugin): void {
  const call: CallLua = async (reference, role, args) =>
    unwrap(
      (await plugin.nvim.lua('return require("tree-docs.functions").run(vim.json.decode(...))', [
        JSON.stringify({ reference, role, args }),
      ])) as LuaAnswer,
    );
  const session = new Session(call);
  plugin.registerFunction(
    'TreeDocsRequest',
    async ([request]: [Request]) => JSON.stringify(await session.request(request)),
    { sync: true },
  );
}
