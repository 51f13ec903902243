<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import Upload from '@lucide/svelte/icons/upload';
  import type { ComponentProps } from 'svelte';
  import type { Day } from '../../../domain/day';
  import type { Settings } from '../../../domain/settings';
  import { readConfig, writeConfig } from '../../../formats/config';
  import { writeLog, writePlanCsv } from '../../../formats/log/write';
  import List from '../../kit/List.svelte';
  import Notice from '../../kit/Notice.svelte';
  import Row from '../../kit/Row.svelte';
  import Screen from '../../kit/Screen.svelte';
  import Section from '../../kit/Section.svelte';
  import { attempt } from '../../kit/toast.svelte';
  import Working from '../../kit/Working.svelte';
  import { createJob } from '../../state/job.svelte';
  import { liveFacts } from '../../state/live.svelte';
  import { hrefOf } from '../../state/route.svelte';
  import ConfigurationSheet from './ConfigurationSheet.svelte';
  import LogSheet from './LogSheet.svelte';
  import { openBytes, openFile } from './open-file';
  import { saveFile } from './save-file';

  const { settings, today }: { settings: Settings; today: Day } = $props();
  const stored = liveFacts();
  let imported = $state.raw<Settings>();
  const job = createJob('readLog');
  let log = $state.raw<Pick<ComponentProps<typeof LogSheet>, 'file' | 'firstReading'>>();

  async function openLog(): Promise<void> {
    log = await openBytes(async (bytes) => {
      const tasks = settings.tasks.map(({ id, name }) => ({ id, name }));
      const file = { bytes, tasks, today, dayStarts: settings.dayStarts };
      const firstReading = await job.start(file);
      if (job.error) throw new Error(job.error);
      return firstReading && { file, firstReading };
    });
  }
</script>

<Screen title="Import and export" back={['settings']}>
  <Notice title="These are not backups">
    <p>
      Each file holds only a part. To keep everything, <a href={hrefOf('settings', 'backup')}>
        save a backup
      </a>.
    </p>
  </Notice>
  {#if stored.current}
    {@const { facts, plan } = stored.current}
    <Section title="Spreadsheets and time trackers">
      <List>
        <Row
          icon={Upload}
          title="Import hours"
          detail="A CSV from a spreadsheet or a time tracker"
          onclick={openLog}
        />
        <Row
          icon={Download}
          title="Export hours"
          detail="CSV of hours done only, without settings"
          onclick={() => attempt(() => saveFile('hours-only', 'csv', writeLog(facts)))}
        />
        {#if plan}
          <Row
            icon={Download}
            title="Export the plan"
            detail="CSV of hours planned only"
            onclick={() => attempt(() => saveFile('plan-only', 'csv', writePlanCsv(plan, settings)))}
          />
        {/if}
      </List>
      {#if job.running}<Working label="Reading the file" {job} />{/if}
    </Section>
    <Section title="Configuration">
      <List>
        <Row
          icon={Upload}
          title="Import a configuration"
          detail="Replaces tasks and settings"
          onclick={async () => (imported = await openFile((text) => readConfig(text)))}
        />
        <Row
          icon={Download}
          title="Export the configuration"
          detail="Tasks and settings only, without history"
          onclick={() => attempt(() => saveFile('configuration-only', 'json', writeConfig(settings)))}
        />
      </List>
    </Section>

    {#if imported}<ConfigurationSheet
        {facts}
        {today}
        {imported}
        onclose={() => (imported = undefined)}
      />{/if}
    {#if log}<LogSheet {facts} {today} {...log} onclose={() => (log = undefined)} />{/if}
  {/if}
</Screen>
