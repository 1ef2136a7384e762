import { useEffect, useState } from 'react';
import { reportAs } from '../workspace/notices.ts';

type Gpu = typeof import('markeys/gpu');

/** `markeys/gpu`, loaded only once it is wanted. */
export function useGpu(wanted: boolean): Gpu | undefined {
  const [gpu, setGpu] = useState<Gpu>();
  useEffect(() => {
    if (wanted) import('markeys/gpu').then(setGpu, reportAs('The GPU layer could not be loaded'));
  }, [wanted]);
  return gpu;
}
