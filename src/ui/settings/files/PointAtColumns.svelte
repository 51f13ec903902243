<script lang="ts">
  import type { PointedColumns, TablePreview } from '../../../formats/log';
  import Select from '../../forms/Select.svelte';

  interface Props {
    table: TablePreview;
    /** The user's choice so far. Until there is one, Allot's own guess is shown. */
    columns?: PointedColumns;
    onchange: (columns: PointedColumns, areEnough: boolean) => void;
  }

  const MOST_SHOWN = 60;
  const CELL_LENGTH = 24;

  const { table, columns: chosen, onchange }: Props = $props();
  const columns = $derived(chosen ?? table.columns);
  const names = $derived(
    table.names.slice(0, MOST_SHOWN).map((name, index) => shortened(name) || `Column ${index + 1}`),
  );

  function shortened(cell = ''): string {
    return cell.length > CELL_LENGTH ? `${cell.slice(0, CELL_LENGTH)}…` : cell;
  }

  function point(role: keyof PointedColumns, column: PointedColumns['date']): void {
    const changed: PointedColumns = { ...columns, [role]: column };
    const { date, hours, start, end } = changed;
    onchange(changed, (date ?? start) !== undefined && (hours ?? end) !== undefined);
  }
</script>

{#snippet choice(role: keyof PointedColumns, label: string, none: string)}
  <Select
    {label}
    options={[{ value: undefined, label: none }, ...names.map((name, value) => ({ value, label: name }))]}
    value={columns[role]}
    onchange={(column) => point(role, column)}
  />
{/snippet}

<!-- svelte-ignore a11y_no_noninteractive_tabindex (a keyboard has to be able to scroll it) -->
<div class="rows small" role="region" aria-label="The file’s first rows" tabindex="0">
  <table>
    <thead>
      <tr>
        {#each names as name, index (index)}
          <th class:used={Object.values(columns).includes(index)}>{name}</th>
        {/each}
      </tr>
    </thead>
    <tbody>
      {#each table.rows as cells, row (row)}
        <tr>
          {#each names.keys() as index (index)}<td>{shortened(cells[index])}</td>{/each}
        </tr>
      {/each}
    </tbody>
  </table>
</div>
{@render choice('date', 'Dates', 'Choose…')}
{@render choice('task', 'Tasks', 'No column: it is all one task')}
{@render choice('hours', 'Time spent', 'No column: use start and end')}
{#if columns.hours === undefined}
  {@render choice('start', 'Start times', 'Choose…')}
  {@render choice('end', 'End times', 'Choose…')}
{/if}

<style>
  .rows {
    overflow-x: auto;
    contain: inline-size;
    border: 1px solid var(--line);
    border-radius: var(--radius-sm);
    background: var(--surface);
  }

  table {
    width: 100%;
    border-collapse: collapse;
  }

  th,
  td {
    padding: var(--space-2) var(--space-3);
    text-align: start;
    white-space: nowrap;
  }

  td {
    border-top: 1px solid var(--line);
  }

  .used {
    background: var(--accent-soft);
  }
</style>
