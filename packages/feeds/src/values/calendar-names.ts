// The names of each month, without accents, in many languages. Any start of a name counts too.
const MONTHS = [
  `enero gener genier gennaio genver ianuarie jaanuar janar janeiro jannar janner jannewaris januara januarie
    januaro january janvaris janvier styczen stycznia tammikuuta xaneiro январь января януари`,
  `febbraio febreiro febrero febrewaris febrier februara februarie februaris februaro february fevereiro fevral
    fevrier helmikuuta lutego luty veebruar февраль февраля февруари`,
  `maaliskuuta maart maerz marca march marcius marco marec maret mars marso marta martie marto marts martxoa marzec
    marzo marzu mrt mrz марта`,
  `abrell abril aprel aprila aprile aprilie aprilis aprill aprilo avrigl avril huhtikuuta kwiecien kwietnia апрель
    апреля април`,
  `maggio maiatza maig maijs maio maja majo majus mayis mayıs mayo mei toukokuuta маи мая`,
  `czerwca czerwiec giugno iunie juin juna june junho junie junij junijs junio junius juny juuni kesakuuta xuno
    июнь июня юни`,
  `heinakuuta iulie juillet jula julai julhet julho julie julij julijs juliol julius july juuli lipca lipiec luglio
    xullo июль июля юли`,
  `agosti agosto agustus aout augusta augusti augusto augusts augustus augusztus avgust elokuuta sierpien sierpnia
    августа`,
  `septemba septembar september septembra septembre septembrie septembris septembro septiembre septimber setembre
    setembro setiembre settember settembre settembru setyembre syyskuuta szeptember wrzesien wrzesnia сентябрь
    сентября септември`,
  `lokakuuta october octobre octombrie octubre oktabr oktoba oktobar oktober oktobra oktobris oktobro oktoober
    oktubre oktyabr ottobre ottubru outubro pazdziernika октобар октомври октябрь октября`,
  `listopada listopadu marraskuuta noiembrie novemba novembar november novembra novembre novembris novembro
    novembru noviembre novimber ноември ноябрь ноября`,
  `decembar december decembra decembre decembrie decembris decembro desemba desember desembre desimber detsember
    dezember dezembro dicembre dicembru diciembre grudnia grudzien gruodis gruodzio joulukuuta декабрь декабря
    декември`,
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
