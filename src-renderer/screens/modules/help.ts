import type { HelpTopic } from '../../help/topic';

export const HELP: HelpTopic[] = [
  {
    id: 'module-sizes',
    title: 'Module sizes against chance',
    paragraphs: [
      'A large mark among the small dots is a module of the size that noise gives. One clear of them to the right is larger than chance.',
      'The search lets genes in until none has a small p-value, takes those out as a module, and starts again. Among thousands of genes, dozens have a small p-value by luck. Shuffling the outcome among the patients breaks every real relation and keeps everything else, so it shows what luck alone gives.',
      'For a time to an event, each event is shuffled only among the patients who were still followed then. So a gene that merely goes with the length of follow-up, as in a later batch, does not pass.',
      'Size is a blunt measure: one very strong gene makes no large module. So each gene is also tested on its own, and a module of ordinary size can hold genes that stand out.',
    ],
    terms: [
      ['Module', 'The genes that entered one search together. They need not be co-expressed.'],
      ['By chance', 'The median size of the group at the same place, over the shuffled outcomes.'],
      [
        'Together',
        'The genes in all modules. Unless this is larger than chance, no single module is called so.',
      ],
    ],
  },
  {
    id: 'module-terms',
    title: 'Terms in a module',
    paragraphs: [
      'A long bar is a biological process, or another gene set, that has more of the module’s genes than a random list of the analysed genes would.',
      'Thousands of terms are tested, so any list has some with a p-value near 0.001. Go by the adjusted value. Terms overlap, and several can rest on the same few genes.',
    ],
    terms: [
      ['Hits', 'The module’s genes in the term.'],
      ['Size', 'The analysed genes in the term.'],
      ['Expected', 'The hits that a random list of the same length has on average.'],
      ['Adjusted p', 'The false discovery rate at which the term would be accepted (Benjamini-Hochberg).'],
      [
        'Nonlinear part',
        'The genes with almost no rising or falling trend: Spearman’s correlation between −0.1 and 0.1.',
      ],
    ],
  },
  {
    id: 'module-gene',
    title: 'A gene and the outcome',
    paragraphs: [
      'The plot shows one gene alone, as measured, with no other gene taken into account.',
      'Every gene here was picked for looking related, so its plot flatters it. The family-wise p-value allows for that: it is how often the best of all genes looks this strong when the outcome is shuffled. At 0.01 or less the gene stands out. It cannot go below 0.001.',
      'A gene that entered late was picked for what it added to those before it, and may show nothing alone.',
    ],
  },
];
