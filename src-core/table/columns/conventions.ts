import { Form, isDate, isNumber, type RawTable } from '../cells/cells';
import type { DateOrder, Decimal } from '../options';
import { provenDateOrder } from './date-column';
import { Survey } from './survey';

export function decimalsIn({ counts }: Survey): Decimal[] {
  return (['point', 'comma'] as const).filter((mark) => counts[Form[mark]] > 0);
}

/** How the other columns of a file write numbers and dates. Looked for only when a column leaves it open. */
export class Conventions {
  private found?: { decimals: Set<Decimal>; orders: Set<DateOrder> };

  constructor(private readonly table: RawTable) {}

  get semicolons(): boolean {
    return this.table.semicolons === true;
  }

  get decimals(): readonly Decimal[] {
    return [...this.search().decimals];
  }

  get dateOrders(): readonly DateOrder[] {
    return [...this.search().orders];
  }

  private search() {
    if (this.found) return this.found;
    const found = { decimals: new Set<Decimal>(), orders: new Set<DateOrder>() };
    for (const { cells } of this.table.fields) {
      const survey = new Survey(cells, {});
      const words = survey.counts[Form.text];
      if (survey.count(isNumber) > words) for (const mark of decimalsIn(survey)) found.decimals.add(mark);
      const order = survey.count(isDate) > words ? provenDateOrder(survey) : undefined;
      if (order) found.orders.add(order);
    }
    return (this.found = found);
  }
}
