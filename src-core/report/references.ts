export const PAPER =
  'Yu T. Nonlinear variable selection with continuous outcome: a fully nonparametric incremental forward stagewise approach. Statistical Analysis and Data Mining, 2018. doi:10.1002/sam.11381';

/** By the words that cite each, in alphabetical order. */
const REFERENCES: Readonly<Record<string, string>> = {
  'Aalen and Johansen, 1978':
    'Aalen OO, Johansen S. An empirical transition matrix for non-homogeneous Markov chains based on censored observations. Scandinavian Journal of Statistics 1978;5:141–150.',
  'Benjamini and Gavrilov, 2009':
    'Benjamini Y, Gavrilov Y. A simple forward selection procedure based on false discovery rate control. Annals of Applied Statistics 2009;3:179–198.',
  'Breiman, 2001': 'Breiman L. Random forests. Machine Learning 2001;45:5–32.',
  'Chen and Chen, 2008':
    'Chen J, Chen Z. Extended Bayesian information criteria for model selection with large model spaces. Biometrika 2008;95:759–771.',
  'Cox, 1972':
    'Cox DR. Regression models and life-tables. Journal of the Royal Statistical Society B 1972;34:187–220.',
  'Friedman, 1991':
    'Friedman JH. Multivariate adaptive regression splines. Annals of Statistics 1991;19:1–67.',
  'Friedman, 2001':
    'Friedman JH. Greedy function approximation: a gradient boosting machine. Annals of Statistics 2001;29:1189–1232.',
  'Graf et al., 1999':
    'Graf E, Schmoor C, Sauerbrei W, Schumacher M. Assessment and comparison of prognostic classification schemes for survival data. Statistics in Medicine 1999;18:2529–2545.',
  'Grambsch and Therneau, 1994':
    'Grambsch PM, Therneau TM. Proportional hazards tests and diagnostics based on weighted residuals. Biometrika 1994;81:515–526.',
  'McCullagh, 1980':
    'McCullagh P. Regression models for ordinal data. Journal of the Royal Statistical Society B 1980;42:109–142.',
  'Rubin, 1987': 'Rubin DB. Multiple Imputation for Nonresponse in Surveys. New York: Wiley, 1987.',
  'Song et al., 2012':
    'Song L, Smola A, Gretton A, Bedo J, Borgwardt K. Feature selection via dependence maximization. Journal of Machine Learning Research 2012;13:1393–1434.',
  'Tibshirani, 1996':
    'Tibshirani R. Regression shrinkage and selection via the lasso. Journal of the Royal Statistical Society B 1996;58:267–288.',
  'van Buuren and Groothuis-Oudshoorn, 2011':
    'van Buuren S, Groothuis-Oudshoorn K. mice: multivariate imputation by chained equations in R. Journal of Statistical Software 2011;45(3):1–67.',
  'Vickers and Elkin, 2006':
    'Vickers AJ, Elkin EB. Decision curve analysis: a novel method for evaluating prediction models. Medical Decision Making 2006;26:565–574.',
  'Wolpert, 1992': 'Wolpert DH. Stacked generalization. Neural Networks 1992;5:241–259.',
  'Wood and Fasiolo, 2017':
    'Wood SN, Fasiolo M. A generalized Fellner-Schall method for smoothing parameter optimization with application to Tweedie location, scale and shape models. Biometrics 2017;73:1071–1081.',
  'Yu, 2018': PAPER,
  'Zhong and Prentice, 2008':
    'Zhong H, Prentice RL. Bias-reduced estimators and confidence intervals for odds ratios in genome-wide association studies. Biostatistics 2008;9:621–634.',
};

export function referencesIn(text: string): string[] {
  return Object.entries(REFERENCES).flatMap(([citation, reference]) =>
    text.includes(citation) ? reference : [],
  );
}
