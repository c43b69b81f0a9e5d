import type { ChildProcess } from 'node:child_process';

/** JSON-RPC over the standard streams of a process, framed as the language server protocol asks. */
export function connect(server: ChildProcess) {
  const waiting = new Map<number, { resolve(result): void; reject(error: Error): void }>();
  let lastId = 0;
  let log = '';
  let unread = Buffer.alloc(0);

  function send(message: object) {
    const body = JSON.stringify({ jsonrpc: '2.0', ...message });
    server.stdin.write(`Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`);
  }

  function receive({ id, method, result, error }) {
    if (id === undefined) return;
    // The server waits for an answer to its own requests, and this client has nothing to tell it.
    if (method) return send({ id, result: null });
    if (error) waiting.get(id).reject(new Error(error.message));
    else waiting.get(id).resolve(result);
    waiting.delete(id);
  }

  server.stderr.on('data', (chunk) => {
    log += chunk;
  });
  server.stdout.on('data', (chunk: Buffer) => {
    unread = Buffer.concat([unread, chunk]);
    while (unread.includes('\r\n\r\n')) {
      const start = unread.indexOf('\r\n\r\n') + 4;
      const end =
        start + Number(/Content-Length: (\d+)/i.exec(unread.toString('ascii', 0, start))[1]);
      if (unread.length < end) return;
      receive(JSON.parse(unread.toString('utf8', start, end)));
      unread = unread.subarray(end);
    }
  });

  return {
    closed: new Promise<void>((done) => {
      server.on('close', (status) => {
        for (const { reject } of waiting.values())
          reject(new Error(`The server ended with ${status}: ${log}`));
        done();
      });
    }),
    notify: (method: string, params?: object) => send({ method, params }),
    request: <Result>(method: string, params?: object) =>
      new Promise<Result>((resolve, reject) => {
        waiting.set(++lastId, { resolve, reject });
        send({ id: lastId, method, params });
      }),
  };
}
