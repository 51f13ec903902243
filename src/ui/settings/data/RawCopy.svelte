<script lang="ts">
  import { exportRaw } from '../../../storage/raw-export';
  import SaveButton from '../files/SaveButton.svelte';
</script>

<div class="stack tight">
  <p class="small soft">
    A raw copy is whatever is stored, exactly as it is. It is for repair by hand, and is not a backup.
  </p>
  <SaveButton subject="raw-data" extension="json" prepare={exportRaw}>Save a raw copy</SaveButton>
</div>
