import type { Exchange } from '@urlfs/core';

type Hook<Name extends 'redirect' | 'authenticate' | 'responded'> = NonNullable<Exchange[Name]>;

export type Redirect = Parameters<Hook<'redirect'>>[0];
export type RedirectAnswer = Awaited<ReturnType<Hook<'redirect'>>>;
export type AuthenticationChallenge = Parameters<Hook<'authenticate'>>[0];
export type ChallengeAnswer = Awaited<ReturnType<Hook<'authenticate'>>>;
export type ExchangeResponse = Parameters<Hook<'responded'>>[0];
