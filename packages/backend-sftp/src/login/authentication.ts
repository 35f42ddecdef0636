import { StorageError } from '@urlfs/core';
import type { AnyAuthMethod, KeyboardInteractiveAuthMethod } from 'ssh2';
import type { KeyboardChallenge, Settings } from '../options.js';
import type { Keys } from './keys.js';

/** Offers one connection the credentials in turn, each at most once. */
export class Authentication {
  /** The first attempt needs nothing from the server. An RSA key needs its list of signature algorithms. */
  readonly startsBlind: boolean;
  readonly #settings: Settings;
  readonly #username: string;
  readonly #fail: (error: StorageError) => void;
  readonly #untried: AnyAuthMethod[] = [];
  readonly #tried: AnyAuthMethod['type'][] = [];
  readonly #problems: string[];
  #accepted: readonly string[] = [];
  #passwordSent = false;

  constructor(settings: Settings, username: string, keys: Keys, fail: (error: StorageError) => void) {
    const { password, keyboardInteractive } = settings;
    this.#settings = settings;
    this.#username = username;
    this.#fail = fail;
    this.#problems = [...keys.problems];
    if (keys.agent) this.#untried.push({ type: 'agent', username, agent: keys.agent });
    for (const key of keys.privateKeys) this.#untried.push({ type: 'publickey', username, key });
    if (password !== undefined) this.#untried.push({ type: 'password', username, password });
    if (password !== undefined || keyboardInteractive) {
      this.#untried.push({ type: 'keyboard-interactive', username, prompt: this.#prompt });
    }
    // The answer to `none` tells which methods the server accepts. So does the answer to a key, which gives nothing away.
    const keyFirst = this.#untried[0]?.type === 'publickey';
    this.#untried[keyFirst ? 'push' : 'unshift']({ type: 'none', username });
    this.startsBlind = !keyFirst || keys.privateKeys[0]?.type !== 'ssh-rsa';
  }

  /** The next method to try, given those that the server will go on with. */
  next(accepted: readonly string[] | null): AnyAuthMethod | false {
    this.#accepted = accepted ?? [];
    // ssh2 does not pass on the server's answer to an agent's key, which may have been the first of two steps.
    const known = accepted !== null && this.#tried.at(-1) !== 'agent';
    const index = this.#untried.findIndex(({ type }) => {
      if (type === 'keyboard-interactive' && this.#passwordSent && !this.#settings.keyboardInteractive) return false;
      // Servers that need no credentials do not list `none`.
      return !known || type === 'none' || accepted.includes(type === 'agent' ? 'publickey' : type);
    });
    const [method] = index < 0 ? [] : this.#untried.splice(index, 1);
    if (!method) return false;
    this.#tried.push(method.type);
    this.#passwordSent ||= method.type === 'password';
    return method;
  }

  note(problem: string): void {
    this.#problems.push(problem);
  }

  refusal(): StorageError {
    const tried = [...new Set(this.#tried)].filter((type) => type !== 'none').join(', ') || 'nothing';
    const methods = `tried ${tried}; it accepts ${this.#accepted.join(', ') || 'nothing'}`;
    const advice = 'check the user name and the key or password';
    const parts = [`the server refused the login as "${this.#username}" (${methods})`, ...this.#problems, advice];
    return new StorageError('EAUTH', parts.join('; '));
  }

  readonly #prompt: KeyboardInteractiveAuthMethod['prompt'] = (name, instructions, _language, asked, finish) => {
    const prompts = asked.map(({ prompt, echo = false }) => ({ prompt, echo }));
    this.#answer({ name, instructions, prompts })
      .then(finish)
      .catch((cause: unknown) => {
        const reason = 'keyboardInteractive threw an error';
        this.#fail(cause instanceof StorageError ? cause : new StorageError('EAUTH', reason, { cause }));
      });
  };

  async #answer(challenge: KeyboardChallenge): Promise<string[]> {
    const { keyboardInteractive, password } = this.#settings;
    const { prompts } = challenge;
    if (keyboardInteractive) {
      const answers: unknown = await keyboardInteractive(challenge);
      const fits = Array.isArray(answers) && answers.length === prompts.length;
      if (fits && answers.every((answer) => typeof answer === 'string')) return answers;
      throw new StorageError('EINVAL', 'keyboardInteractive must give an array with one string for each prompt');
    }
    if (password === undefined || this.#passwordSent || prompts.length > 1 || prompts[0]?.echo) {
      const questions = JSON.stringify(prompts.map(({ prompt }) => prompt));
      throw new StorageError('EAUTH', `the server asks ${questions}; check the password, or pass keyboardInteractive`);
    }
    this.#passwordSent = true;
    return [password];
  }
}
