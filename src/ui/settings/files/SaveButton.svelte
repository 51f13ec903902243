<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import Share from '@lucide/svelte/icons/share';
  import type { Snippet } from 'svelte';
  import Button from '../../kit/Button.svelte';
  import { attempt } from '../../kit/toast.svelte';
  import { isShared, saveFile, type Extension } from './save-file';

  interface Props {
    subject: string;
    extension: Extension;
    /** May take longer than a tap counts for, so a file for the share sheet waits for a second one. */
    prepare: () => Promise<string | undefined>;
    children: Snippet;
  }

  const { subject, extension, prepare, children }: Props = $props();
  let ready = $state<string>();

  async function save(): Promise<void> {
    if (ready !== undefined) {
      if (await saveFile(subject, extension, ready)) ready = undefined;
      return;
    }
    const text = await prepare();
    if (isShared(extension)) ready = text;
    else if (text !== undefined) await saveFile(subject, extension, text);
  }
</script>

<Button
  icon={ready === undefined ? Download : Share}
  variant={ready === undefined ? undefined : 'primary'}
  wide
  aria-live="polite"
  onclick={() => attempt(save)}
>
  {#if ready === undefined}{@render children()}{:else}It is ready. Save it{/if}
</Button>
