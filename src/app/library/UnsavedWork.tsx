import { Download } from 'lucide-react';
import { titleOf } from '../../scenario/files/file';
import { dismissUnsaved, useUnsaved } from '../../state/storage/autosave';
import { Button } from '../../ui/controls/Button';
import { downloadScenario } from '../../ui/export/download';
import { Alert } from '../../ui/layout/Banner';

export function UnsavedWork() {
  return useUnsaved().map(({ work, scenario, cause }, i) => {
    function save(): void {
      downloadScenario(scenario);
      dismissUnsaved(work);
    }

    const remedy = (
      <Button icon={Download} onClick={save}>
        Save as a file
      </Button>
    );
    return (
      <Alert key={i} tone="caution" actions={remedy} onDismiss={() => dismissUnsaved(work)}>
        Your changes to “{titleOf(scenario)}” are not saved. {cause}
      </Alert>
    );
  });
}
