import type { Figure } from '../figures/figure';
import type { ReportDetails, ReportDocument } from '../report/document';
import type { Provenance } from '../report/provenance';
import type { Notice } from '../table/table';

/** What a report says of the data, as it was when the run was made. */
export interface RunSource {
  readonly provenance: Provenance;
  readonly notices: readonly Notice[];
}

/** All that differs between kinds of run, once one has finished. `Content` is what a run of the kind holds. */
export interface RunKind<Content> {
  /** New runs are named by this word and a number. */
  readonly name: string;
  /** Completes "This run is …". */
  readonly description: string;
  /** What it finds, in the singular. */
  readonly finding: string;
  /** Whether it ends in a model, which can predict rows and be compared with others. */
  readonly hasModel: boolean;
  /** Whether it reports each step of its search while it runs. */
  readonly showsSteps: boolean;
  found(run: Content): number;
  /** The columns that new rows must have. */
  modelColumns(run: Content): readonly string[];
  report(run: Content & RunSource & ReportDetails): ReportDocument;
  /** One of the figures that the Results screen shows. */
  figure(run: Content, id: string): Figure | undefined;
}
