import { once } from 'node:events';
import { type AddressInfo, connect, createServer, type Socket } from 'node:net';
import { createInterface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';
import type { FtpServer } from '@urlfs/testing';
import { onTestFinished } from 'vitest';

export interface Meddling {
  /** Gives another command to pass on, or a reply to send in the server's place. */
  command?(line: string): string | undefined;
  /** Gives another line in place of one of the server's. */
  reply?(line: string, command: string): string | undefined;
  /** Cuts each line of a reply in two packets. */
  split?: boolean;
  /** Ends the connection of a client that sends a command before the last is answered, as strict firewalls do. */
  strict?: boolean;
  /** Answers such a command with this instead, at once or in its turn. */
  objection?: { reply: string; atOnce: boolean };
}

/**
 * Stands in the control connection of a real server, to record it and to make the server misbehave. It passes commands
 * on one at a time, so that its own replies keep their place.
 */
export async function meddle(server: FtpServer, meddling: Meddling = {}) {
  const commands: string[] = [];
  const sockets: Socket[] = [];
  let groups: string[][] = [];
  let overlaps = 0;
  const linesOf = (socket: Socket) =>
    createInterface({ input: socket.setEncoding('latin1'), crlfDelay: Infinity }).on('error', () => undefined);
  const listener = createServer({ noDelay: true }, (client) => {
    const upstream = connect({ port: server.port, host: '127.0.0.1', noDelay: true });
    const waiting: string[] = [];
    let last = '';
    let due = false;
    let released = 0;
    let sending = Promise.resolve();
    const answer = (line: string) => {
      sending = sending.then(async () => {
        const cut = meddling.split ? line.length - 2 : 0;
        if (cut > 0) await sleep(2, client.write(line.slice(0, cut), 'latin1'));
        client.write(`${line.slice(cut)}\r\n`, 'latin1');
      });
    };
    sockets.push(client, upstream);
    client.on('close', () => upstream.destroy());
    upstream.on('close', () => void sending.then(() => client.end()));
    const passOn = () => {
      while (!due && waiting.length > 0) {
        const [group] = groups;
        if (released === 0 && group && waiting[0]!.startsWith(group[0]!)) {
          if (waiting.length < group.length) return;
          released = groups.shift()!.length;
        }
        released = Math.max(0, released - 1);
        last = waiting.shift()!;
        const changed = meddling.command?.(last) ?? last;
        due = !/^\d{3}/.test(changed);
        if (due) upstream.write(`${changed}\r\n`, 'latin1');
        else answer(changed);
      }
    };
    linesOf(client).on('line', (line) => {
      commands.push(line);
      const early = due || waiting.length > 0;
      if (early) overlaps++;
      if (early && meddling.strict) return void client.destroy();
      const objection = early ? meddling.objection : undefined;
      if (objection?.atOnce) return answer(objection.reply);
      waiting.push(objection?.reply ?? line);
      passOn();
    });
    linesOf(upstream).on('line', (line) => {
      answer(meddling.reply?.(line, last) ?? line);
      if (/^[2-5]\d\d /.test(line)) due = false;
      passOn();
    });
    for (const socket of [client, upstream]) socket.on('error', () => undefined);
  });
  await once(listener.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => {
    for (const socket of sockets) socket.destroy();
    listener.close();
  });
  return {
    url: server.url.replace(`:${server.port}/`, `:${(listener.address() as AddressInfo).port}/`),
    commands,
    /** How many commands came before the last was answered. */
    overlaps: () => overlaps,
    /**
     * Takes verbs such as `A B+C`. From the next A on, B is held back until C has come, so a client that waits for the
     * reply to B hangs.
     */
    demand: (waits: string) => void (groups = waits.split(' ').map((group) => group.split('+'))),
    count: (verb: string) => commands.filter((line) => line.startsWith(verb)).length,
  };
}

/** Meddling that answers commands with a given start. */
export function answering(replies: Record<string, string>): Meddling {
  return { command: (line) => Object.entries(replies).find(([start]) => line.startsWith(start))?.[1] };
}
