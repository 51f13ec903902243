<script lang="ts">
  import { DEFAULT_AFTERNOON } from '../../../domain/defaults';
  import type { Settings } from '../../../domain/settings';
  import { InstantChanges } from '../../forms/saving.svelte';
  import Card from '../../kit/Card.svelte';
  import Screen from '../../kit/Screen.svelte';
  import Switch from '../../kit/Switch.svelte';
  import Choices from '../../forms/Choices.svelte';
  import { cautionOptions } from './caution';

  const { settings }: { settings: Settings } = $props();
  const changes = new InstantChanges();
</script>

<Screen title="How cautious?" back={['settings']}>
  {#key changes.failures}
    <Card>
      <Choices
        label="A draining day needs time to recover. How should Allot allow for it?"
        options={cautionOptions(settings.risk)}
        value={settings.risk.mode}
        onchange={(mode) => changes.save((stored) => ({ ...stored, risk: { ...stored.risk, mode } }))}
      />
    </Card>
    <Card>
      <Switch
        label="Morning and afternoon"
        hint="Must-dos come first, and a one-tap check-in at midday fits the rest to your energy."
        checked={settings.afternoon !== undefined}
        onchange={(isOn) =>
          changes.save((stored) => ({ ...stored, afternoon: isOn ? DEFAULT_AFTERNOON : undefined }))}
      />
      <Switch
        label="Keep a steady pace"
        hint="Spreads minimums and deadlines out, so that one bad day does not break them."
        checked={settings.pacing}
        onchange={(pacing) => changes.save((stored) => ({ ...stored, pacing }))}
      />
    </Card>
  {/key}
</Screen>
