import { useEffect, useState, type ComponentType, type ReactNode } from 'react';

/**
 * A component whose code is fetched when it is first shown. React's own `lazy` will not do: it renders the
 * loaded component at low priority, and on a slow machine playback's updates keep putting that off.
 */
export function onDemand<P extends object>(
  load: () => Promise<{ default: ComponentType<P> }>,
  meanwhile: ReactNode = null,
): ComponentType<P> {
  let loaded: { default: ComponentType<P> } | undefined;
  return function OnDemand(props: P) {
    const [module, setModule] = useState(loaded);
    const [failure, setFailure] = useState<Error>();
    useEffect(() => {
      if (!module) load().then((result) => setModule((loaded = result)), setFailure);
    }, [module]);
    if (failure) throw failure;
    return module ? <module.default {...props} /> : meanwhile;
  };
}
