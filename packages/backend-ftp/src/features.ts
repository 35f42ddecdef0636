import type { Traits } from '@urlfs/core';
import type { Wire } from './charset.js';
import type { Control } from './control.js';
import { succeeded } from './errors.js';
import { quotedPath } from './paths.js';

/** What a server can do. The first session asks, and all share the answers and what they learn later. */
export interface Features {
  /** The login directory. */
  readonly home: Wire | undefined;
  readonly utf8: boolean;
  /** It may have links and modes. */
  readonly unix: boolean;
  /** The facts of MLST and MLSD that are of use, and whether they must be asked for. */
  readonly facts: readonly string[];
  readonly factsAreOff: boolean;
  /** ProFTPD, known by a fact of its own, leaves links that lead nowhere out of MLSD. */
  readonly omitsDanglingLinks: boolean;
  readonly mfmt: boolean;
  readonly siteChmod: boolean;
  readonly mffMode: boolean;
  readonly escapesIAC: boolean;
  mlst: boolean;
  mlsd: boolean;
  epsv: boolean;
  /** No upload has failed whose data went out before the reply to its command. */
  takesEarlyData: boolean;
  renameReplaces: boolean;
  /** `LIST -a` has shown the entry `.`, so no directory that can be read gives an empty listing. */
  listsDots: boolean;
  /** The range of the passive ports that it has named so far. */
  readonly ports: { lowest: number; highest: number };
}

const USEFUL_FACT = /^(type|size|modify|unique|unix\.(mode|[ug]id|(owner|group)(name)?))\*?$/;

export async function askFeatures(control: Control, legacyEncoding: boolean): Promise<Features> {
  const answer = async (command: Wire): Promise<Wire> => {
    const reply = await control.ask(command);
    return succeeded(reply) ? reply.text : '';
  };
  const [feat, system, directory, siteHelp] = await Promise.all([
    answer('FEAT'),
    answer('SYST'),
    answer('PWD'),
    answer('SITE HELP'),
  ]);
  const offers = feat.toLowerCase();
  const offer = (name: string): string | undefined => new RegExp(`^(?:211-)? *${name}\\b *(.*)`, 'm').exec(offers)?.[1];
  const facts = (offer('mlst') ?? '').split(';').filter((fact) => USEFUL_FACT.test(fact));
  const unix = !/windows|emulated/i.test(system);
  const mlst = offer('mlst') !== undefined;
  return {
    home: quotedPath(directory),
    utf8: offer('utf8') !== undefined,
    unix,
    facts: facts.map((fact) => fact.replace('*', '')),
    factsAreOff: facts.some((fact) => !fact.endsWith('*')),
    omitsDanglingLinks: offer('mlst')?.includes('unix.group') ?? false,
    mfmt: offer('mfmt') !== undefined,
    siteChmod: /\bCHMOD\b(?!\*)/i.test(siteHelp),
    mffMode: offer('mff')?.includes('unix.mode') ?? false,
    // Only a server that speaks Telnet finds a NOOP around this data mark. UTF-8 never needs the byte FF.
    escapesIAC: legacyEncoding && (await answer('NO\xff\xf2OP')) !== '',
    mlst,
    mlsd: mlst,
    epsv: true,
    takesEarlyData: true,
    renameReplaces: unix && /\bunix\b/i.test(system),
    listsDots: false,
    ports: { lowest: Infinity, highest: 0 },
  };
}

export function traitsOf({ renameReplaces, mfmt, siteChmod, facts }: Features): Partial<Traits> {
  return { renameReplaces, settableTimes: mfmt, modes: siteChmod && facts.includes('unix.mode') };
}
