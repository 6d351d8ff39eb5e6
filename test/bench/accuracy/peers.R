# Held-out predictions of earth, glmnet and ranger on all predictors, as JSON.
# Usage: Rscript peers.R FILE OUTCOME [EVENT]. Folds are the row's index, from 0, modulo 4.
suppressMessages({ library(earth); library(glmnet); library(ranger) })
args <- commandArgs(TRUE)
data <- read.csv(args[1], na.strings = c("NA", "?"))
binary <- length(args) > 2
y <- if (binary) as.numeric(data[[args[2]]] == args[3]) else data[[args[2]]]
x <- as.matrix(data[sapply(data, is.numeric) & names(data) != args[2]])
fold <- (seq_along(y) - 1) %% 4

set.seed(1)
predicted <- list(earth = y, glmnet = y, ranger = y)
for (k in 0:3) {
  train <- fold != k
  filled <- apply(x, 2, function(v) replace(v, is.na(v), median(v[train], na.rm = TRUE)))
  a <- filled[train, ]
  b <- filled[!train, ]
  mars <- suppressWarnings(earth(a, y[train], glm = if (binary) list(family = binomial)))
  predicted$earth[!train] <- predict(mars, b, type = "response")
  lasso <- cv.glmnet(a, y[train], family = if (binary) "binomial" else "gaussian")
  predicted$glmnet[!train] <- predict(lasso, b, s = "lambda.min", type = "response")
  forest <- ranger(x = a, y = y[train], num.threads = 1)
  predicted$ranger[!train] <- predict(forest, b, num.threads = 1)$predictions
}
cat("{", paste0('"', names(predicted), '":[', sapply(predicted, paste, collapse = ","), "]", collapse = ","), "}")
