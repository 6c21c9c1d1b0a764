// What a build has to catch up with: the writers' notes of what they changed, and then what each model's rebuild changed.
import type { Queries } from '../../adapters/db/sql.js';
import { unique } from '../../domain/lists.js';
import { type Change, changeOf, type Reach, together, UNCHANGED } from '../../domain/mart/changes.js';
import type { Inputs, Project } from './project.js';

/** Stands for every stored table in a note. */
export const ANY_SOURCE = '*';

/**
 * Notes, in the transaction that changed them, that these companies' mart rows are out of date. If only one stored table has
 * changed, and perhaps only from a day on or for some metrics, saying so spares the models that do not rest on that.
 */
export async function markStale(
  sql: Queries,
  companyIds: (string | null | undefined)[],
  source: `raw.${string}` | typeof ANY_SOURCE = ANY_SOURCE,
  { from, metrics }: Reach = {},
): Promise<void> {
  await sql`
    insert into raw.stale_companies (company_id, source, from_date, metrics)
    select unnest(${unique(companyIds.filter((id) => typeof id === 'string'))}::text[]), ${source}, ${from ?? null}::date, ${metrics ?? null}::text[]`;
}

interface Note {
  company_id: string;
  source: string | null;
  from_date: string | null;
  metrics: string[] | null;
}

export class News {
  readonly #ofTables = new Map<string, Change>();

  private constructor(
    private readonly project: Project,
    private readonly notes: Note[],
  ) {}

  /** Takes the notes. They are back if the transaction is undone. */
  static async take(tx: Queries, project: Project): Promise<News> {
    return new News(
      project,
      await tx<Note[]>`delete from raw.stale_companies returning company_id, source, from_date, metrics`,
    );
  }

  #noted(isWanted: (source: string | null) => boolean): Change {
    return changeOf(
      this.notes
        .filter(({ source }) => isWanted(source))
        .map((note) => [note.company_id, { from: note.from_date ?? undefined, metrics: note.metrics ?? undefined }]),
    );
  }

  /** The companies that anything has changed for. */
  get stale(): Change {
    return this.#noted(() => true);
  }

  /** Records what a table's rebuild changed, or that a view has a new definition. */
  add(model: string, change: Change): void {
    this.#ofTables.set(model, change);
  }

  /** What has changed in a model. A view changes with its inputs. */
  of(name: string): Change {
    const model = this.project.models.find((own) => own.name === name)!;
    return this.#ofTables.get(name) ?? (model.materialized === 'view' ? this.inInputsOf(model) : UNCHANGED);
  }

  /** A note that names no source distrusts the company's rows in every model. */
  inInputsOf({ refs, sources }: Inputs): Change {
    const isRead = (source: string | null) =>
      source === null || (source === ANY_SOURCE ? sources.length > 0 : sources.includes(source));
    return together([this.#noted(isRead), ...refs.map((ref) => this.of(ref))]);
  }
}
