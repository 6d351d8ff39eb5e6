/** A legacy encoding, with the letters beyond ASCII that are commonest in the languages that use it. */
export interface CodePage {
  readonly encoding: string;
  readonly label: string;
  readonly script: 'latin' | 'alphabet' | 'ideographs';
  readonly common: RegExp;
}

const WESTERN = /[àáâãäåæçèéêëíîïñóôõöøùúûüßœÄÅÆÉÖØÜ]/;

/** Earlier ones win a tie. The ideographs listed are frequent in general and in clinical tables. */
export const CODE_PAGES: readonly CodePage[] = [
  { encoding: 'windows-1252', label: 'Western European', script: 'latin', common: WESTERN },
  {
    encoding: 'windows-1250',
    label: 'Central European',
    script: 'latin',
    common: /[áäąăâćčďéęěíîłľńňóöőřśšşťţúůüűýźżžČŁŘŚŠŻŽ]/,
  },
  { encoding: 'windows-1254', label: 'Turkish', script: 'latin', common: /[çğıöşüÇİÖŞÜ]/ },
  { encoding: 'macintosh', label: 'Mac Roman', script: 'latin', common: WESTERN },
  { encoding: 'windows-1251', label: 'Cyrillic', script: 'alphabet', common: /[оеаинтсрвлкмдпуя]/i },
  { encoding: 'windows-1253', label: 'Greek', script: 'alphabet', common: /[αοιετσνηυρπκμλςάέίόήύ]/i },
  { encoding: 'windows-1255', label: 'Hebrew', script: 'alphabet', common: /[יוהלמארתבשנ]/ },
  { encoding: 'windows-1256', label: 'Arabic', script: 'alphabet', common: /[اليمونرتبعةدس]/ },
  {
    encoding: 'shift_jis',
    label: 'Japanese',
    script: 'ideographs',
    common: /[ぁ-んァ-ー年齢性別男女体重身長血圧患者番号日月名前値数有無群検査糖尿病歴治療結果]/,
  },
  {
    encoding: 'gb18030',
    label: 'Simplified Chinese',
    script: 'ideographs',
    common: /[的是否不有无年龄性别男女体重身高血压患者编号日期姓名值数组糖尿病史治疗结果白细胞分时间阳阴]/,
  },
  {
    encoding: 'big5',
    label: 'Traditional Chinese',
    script: 'ideographs',
    common: /[的是否不有無年齡性別男女體重身高血壓患者編號日期姓名值數組糖尿病史治療結果白細胞分時間陽陰]/,
  },
  {
    encoding: 'euc-kr',
    label: 'Korean',
    script: 'ideographs',
    common: /[나이성별남여자체중키신장혈압환번호일름연령수당뇨병력치료결과유무예아니오기시간사망]/,
  },
];

/** Signs that tables hold in any language. */
const SIGNS = /[°µ±²³€£–—‘’“”…×≤≥\u00a0]/;
const ASCII_LETTER = /[a-z]/i;

/** How much `text` looks like writing in the languages of this code page; about 1 where it does. */
export function plausibility(text: string, { script, common }: CodePage): number {
  let [score, count] = [0, 0];
  for (const { 0: character, index } of text.matchAll(/[^\0-~]/g)) {
    const [before, after] = [text.charAt(index - 1), text.charAt(index + 1)];
    const besideAscii = ASCII_LETTER.test(before) || ASCII_LETTER.test(after);
    const besideOther = before > '~' || after > '~';
    const isLetter = /\p{L}/u.test(character);
    count++;
    if (character === '\ufffd') score -= 5;
    else if (SIGNS.test(character)) {
      const insideWord = ASCII_LETTER.test(before) && /\p{L}/u.test(after) && !/[’\u00a0]/.test(character);
      score += insideWord || (besideOther && script === 'latin') ? 0.2 : 0.9;
    } else if (!isLetter || (/\p{Lu}/u.test(character) && /\p{Ll}/u.test(before))) score -= 1;
    else {
      // Accented letters stand among plain ones. The letters of other scripts stand among their own.
      const atHome =
        script === 'latin' ? besideAscii : !besideAscii && (besideOther || script === 'ideographs');
      const frequent = script === 'ideographs' ? 1.5 : 1;
      score += atHome ? (common.test(character) ? frequent : 0.3) : 0;
    }
  }
  return count > 0 ? score / count : 0;
}
