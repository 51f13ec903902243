<script lang="ts">
  import Card from '../kit/Card.svelte';
  import List from '../kit/List.svelte';
  import Notice from '../kit/Notice.svelte';
  import Row from '../kit/Row.svelte';
  import Screen from '../kit/Screen.svelte';
  import Section from '../kit/Section.svelte';
  import Sheet from '../kit/Sheet.svelte';
  import { updates } from '../state/updates.svelte';

  /** A package that is part of the built app, as `licences.json` lists it. */
  interface BundledPackage {
    name: string;
    version: string;
    licence: string;
    text: string;
  }

  // The build fills these in; see vite.release.ts.
  const VERSION: string = import.meta.env.ALLOT_VERSION;
  /** A public repository, or else an archive that ships beside the app. */
  const SOURCE_URL: string = import.meta.env.ALLOT_SOURCE_URL;

  async function loadLicences(): Promise<BundledPackage[]> {
    return (await fetch('./licences.json')).json();
  }

  let opened = $state<BundledPackage>();
</script>

<Screen title="About Allot" subtitle="Version {VERSION}" back={['settings']}>
  <Card tight>
    <p>
      Allot shares out your time, energy and emotional capacity. It has no account and no server: everything
      stays on this device. Its model was formulated by Muting (Don) Ma.
    </p>
    <p class="small soft">
      {updates.worksOffline
        ? 'It is ready to work offline.'
        : 'It is not ready to work offline in this browser.'}
    </p>
  </Card>

  <Section
    title="Source code"
    hint="Allot is free software under the GNU GPL, version 3, and has no warranty."
  >
    <List>
      <Row title="Allot" detail={SOURCE_URL.replace(/^(https:\/)?\.?\//, '')} href={SOURCE_URL} />
      <Row
        title="GLPK, the solver"
        detail="gnu.org/software/glpk"
        href="https://www.gnu.org/software/glpk/"
      />
      <Row
        title="glpk.js, its build for browsers"
        detail="github.com/jvail/glpk.js"
        href="https://github.com/jvail/glpk.js"
      />
    </List>
  </Section>

  <Section title="Licences">
    {#await loadLicences() then packages}
      <List>
        {#each packages as each (each.name)}
          <Row title={each.name} detail="{each.version} · {each.licence}" onclick={() => (opened = each)} />
        {/each}
      </List>
    {:catch}
      <Notice tone="warn">The list of licences could not be loaded.</Notice>
    {/await}
  </Section>
</Screen>

{#if opened}
  <Sheet title={opened.name} subtitle={opened.licence} onclose={() => (opened = undefined)}>
    {#each opened.text.split(/\n\s*\n/) as paragraph, index (index)}<p class="small">{paragraph}</p>{/each}
  </Sheet>
{/if}
