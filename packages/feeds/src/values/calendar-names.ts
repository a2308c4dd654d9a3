// The names of each month, without accents, in some twenty languages. A name that begins another is left out.
const MONTHS = [
  `enero gener gennaio ianuarie jaanuar janeiro janner januara januarie january janvier styczen stycznia
    tammikuuta xaneiro январь января януари`,
  `febbraio febreiro febrero februara februarie february fevereiro fevrier helmikuuta lutego luty veebruar
    февраль февраля февруари`,
  `maaliskuuta maart maerz marca march marcius marco marec maret mars martie marts marzec marzo mrt mrz
    марта`,
  `abril aprila aprile aprilie aprilis aprill avril huhtikuuta kwiecien kwietnia апрель апреля април`,
  `maggio maig maio maja majus mayo mei toukokuuta маи мая`,
  `czerwca czerwiec giugno iunie juin juna june junho junie junij junio junius juny juuni kesakuuta xuno
    июнь июня юни`,
  `heinakuuta iulie juillet jula julho julie julij juliol julius july juuli lipca lipiec luglio xullo июль
    июля юли`,
  `agosto agustus aout augusta augusti augustus augusztus avgust elokuuta sierpien sierpnia августа`,
  `september septembra septembre septembrie septiembre setembre setembro setiembre settembre syyskuuta
    szeptember wrzesien wrzesnia сентябрь сентября септември`,
  `lokakuuta october octobre octombrie octubre oktober oktobra oktoober ottobre outubro pazdziernika
    октомври октябрь октября`,
  `listopada marraskuuta noiembrie november novembra novembre novembro noviembre ноември ноябрь ноября`,
  `december decembra decembre decembrie decembro desember desembre detsember dezember dezembro dicembre
    diciembre grudnia grudzien joulukuuta декабрь декабря декември`,
];
const ENGLISH = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ");

let monthsByPrefix: ReadonlyMap<string, number> | undefined;

/** From 1 to 12, or 0 for a word that is no month. */
export function monthOf(word: string): number {
  const english = ENGLISH.indexOf(word);
  if (english >= 0) return english + 1;
  monthsByPrefix ??= indexPrefixes();
  return monthsByPrefix.get(word.toLowerCase().normalize("NFD").replace(/\p{M}/gu, "")) ?? 0;
}

/** A word is a month only if all of it begins that month's name, and no other month's. */
function indexPrefixes(): Map<string, number> {
  const index = new Map<string, number>();
  for (const [at, names] of MONTHS.entries()) {
    for (const name of names.split(/\s+/)) {
      for (let length = 3; length <= name.length; length++) {
        const prefix = name.slice(0, length);
        index.set(prefix, (index.get(prefix) ?? at + 1) === at + 1 ? at + 1 : 0);
      }
    }
  }
  // "mar" is March, although the Finnish November begins with it too.
  for (const [at, name] of ENGLISH.entries()) index.set(name.toLowerCase(), at + 1);
  return index;
}

/** Hours east of UTC. Those of RFC 822 §5.1, and others that have one common meaning. */
export const ZONES: ReadonlyMap<string, number> = new Map(
  Object.entries({
    ...{ Z: 0, UT: 0, GMT: 0, EST: -5, EDT: -4, CST: -6, CDT: -5, MST: -7, MDT: -6, PST: -8, PDT: -7 },
    ...{ UTC: 0, WET: 0, WEST: 1, BST: 1, CET: 1, CEST: 2, MET: 1, MEST: 2, MEZ: 1, MESZ: 2, EET: 2, EEST: 3, MSK: 3 },
    ...{ HKT: 8, SGT: 8, AWST: 8, JST: 9, KST: 9, ACST: 9.5, ACDT: 10.5, AEST: 10, AEDT: 11, NZST: 12, NZDT: 13 },
    ...{ NST: -3.5, NDT: -2.5, BRT: -3, BRST: -2, AST: -4, ADT: -3, AKST: -9, AKDT: -8, HST: -10 },
  }),
);
