<script lang="ts">
  import type { Plan } from '../../domain/plan';
  import Button from '../kit/Button.svelte';
  import Notice from '../kit/Notice.svelte';
  import Section from '../kit/Section.svelte';
  import { app } from '../state/app.svelte';
  import { createJob } from '../state/job.svelte';
  import { withFacts } from '../state/live.svelte';
  import { projectsInPlan } from '../../domain/project-progress';
  import ProjectPath from './ProjectPath.svelte';

  const { plan }: { plan: Plan } = $props();
  const projects = $derived(
    projectsInPlan(app.settings, plan, app.todaysRecord).filter(({ project }) => !project.todo),
  );
  const hasProjects = $derived(projects.length > 0);
  const forecasting = createJob('forecast');

  const firstGuess = $derived(
    projects.find(
      ({ project, isFinished }) =>
        !isFinished &&
        forecasting.result?.some(({ task, kind }) => task === project.id && kind === 'thin_history'),
    ),
  );

  function forecast(): void {
    const shown = plan;
    if (hasProjects) withFacts((facts) => forecasting.start({ facts, plan: shown }));
  }

  $effect(forecast);
</script>

{#if projects.length > 0}
  <Section title={projects.length === 1 ? 'Your project' : 'Your projects'}>
    {#if forecasting.error}
      <Notice tone="danger" title="The forecast could not be made">
        {forecasting.error}
        {#snippet actions()}<Button small onclick={forecast}>Try again</Button>{/snippet}
      </Notice>
    {/if}
    {#each projects as progress (progress.project.id)}
      <ProjectPath
        {progress}
        {plan}
        forecast={forecasting.result?.find(({ task }) => task === progress.project.id)}
        isFirstGuess={progress === firstGuess}
        isWaiting={!forecasting.result && !forecasting.error}
      />
    {/each}
  </Section>
{/if}
