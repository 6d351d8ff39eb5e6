# Builds assets/gene-sets from Bioconductor's GO.db and org.Hs.eg.db:
#   apt-get install r-bioc-go.db r-bioc-org.hs.eg.db
#   Rscript scripts/build-gene-sets.R
suppressPackageStartupMessages({
  library(GO.db)
  library(org.Hs.eg.db)
})

folder <- file.path("assets", "gene-sets")
write_gzip <- function(lines, name) {
  connection <- gzfile(file.path(folder, name), "wb", compression = 9)
  on.exit(close(connection))
  writeLines(enc2utf8(lines), connection, useBytes = TRUE)
}

# go_bp_all holds each annotation under its own term and under all that term's ancestors.
pairs <- DBI::dbGetQuery(org.Hs.eg_dbconn(), "
  SELECT DISTINCT go_id, CAST(gene_id AS INTEGER) AS gene
  FROM go_bp_all JOIN genes USING (_id)
  ORDER BY go_id, gene")
members <- split(pairs$gene, pairs$go_id)
term_names <- Term(GOTERM[names(members)])
stopifnot(!anyNA(term_names))
write_gzip(
  paste(names(members), term_names, vapply(members, paste, "", collapse = "\t"), sep = "\t"),
  "go-biological-process.gmt.gz"
)

symbols <- DBI::dbGetQuery(org.Hs.eg_dbconn(), "
  SELECT CAST(gene_id AS INTEGER) AS gene, symbol
  FROM genes JOIN gene_info USING (_id)
  ORDER BY gene")
# A symbol of the form LOC<identifier> only repeats the identifier.
symbols <- symbols[symbols$gene %in% pairs$gene | !grepl("^LOC[0-9]+$", symbols$symbol), ]
write_gzip(paste(symbols$gene, symbols$symbol, sep = "\t"), "human-symbols.tsv.gz")

facts <- org.Hs.eg_dbInfo()
fact <- function(name) facts$value[facts$name == name]
writeLines(c(
  "{",
  '  "name": "Gene Ontology biological processes, human",',
  sprintf(
    '  "release": "GO %s, Entrez Gene %s, org.Hs.eg.db %s",',
    fact("GOSOURCEDATE"), fact("GOEGSOURCEDATE"), packageVersion("org.Hs.eg.db")
  ),
  '  "credit": "Gene Ontology Consortium (CC BY 4.0) and NCBI Entrez Gene, by way of Bioconductor\'s GO.db and org.Hs.eg.db (Marc Carlson, Artistic-2.0)"',
  "}"
), file.path(folder, "source.json"))
cat(length(members), "terms,", length(unique(pairs$gene)), "genes\n")
