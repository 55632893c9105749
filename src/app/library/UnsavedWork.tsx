import { Download, X } from 'lucide-react';
import { titleOf } from '../../scenario/files/file';
import { dismissUnsaved, useUnsaved } from '../../state/storage/autosave';
import { Button } from '../../ui/controls/Button';
import { downloadScenario } from '../../ui/export/download';
import { Banner } from '../../ui/layout/Banner';

export function UnsavedWork() {
  return useUnsaved().map(({ work, scenario, cause }, i) => {
    function save(): void {
      downloadScenario(scenario);
      dismissUnsaved(work);
    }
    const actions = (
      <>
        <Button icon={Download} onClick={save}>
          Save as a file
        </Button>
        <Button look="quiet" icon={X} label="Dismiss" onClick={() => dismissUnsaved(work)} />
      </>
    );
    return (
      <Banner key={i} tone="caution" role="alert" actions={actions}>
        Your changes to “{titleOf(scenario)}” are not saved. {cause}
      </Banner>
    );
  });
}
