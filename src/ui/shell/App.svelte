<script lang="ts">
  import Floating from '../kit/Floating.svelte';
  import ToastHost from '../kit/ToastHost.svelte';
  import Working from '../kit/Working.svelte';
  import { app } from '../state/app.svelte';
  import { planning } from '../state/planning.svelte';
  import { route } from '../state/route.svelte';
  import Lazy from './Lazy.svelte';
  import Tabs from './Tabs.svelte';
  import UpdatePrompt from './UpdatePrompt.svelte';
</script>

{#if app.meta.losses && !app.failure}
  <Lazy load={() => import('../settings/data/Losses.svelte')} props={{}} />
{/if}
{#if app.failure}
  <Lazy load={() => import('../settings/data/StorageTrouble.svelte')} props={{ failure: app.failure }} />
{:else if route.path[0] === 'about'}
  <Lazy load={() => import('../about/AboutScreen.svelte')} props={{}} />
{:else if app.settings}
  <Tabs />
{:else if app.current}
  <Lazy load={() => import('../first-run/FirstRun.svelte')} props={{}} />
{/if}

<ToastHost>
  <UpdatePrompt />
  {#if planning.running}<Floating><Working label="Planning your day" job={planning} /></Floating>{/if}
</ToastHost>
