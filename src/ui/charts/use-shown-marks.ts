import { useMemo } from 'react';
import { useReadings } from '../layout/readings';
import type { Figure } from './figure';

/** The figure without the marks and captions whose readings are left out. */
export function useShownMarks(figure: Figure): Figure {
  const shows = useReadings(figure.marks?.flatMap((mark) => [mark.reading, mark.captionReading]) ?? []);
  return useMemo(() => {
    const marks = figure.marks
      ?.filter(({ reading }) => shows(reading))
      .map((mark) => (shows(mark.captionReading) ? mark : { ...mark, caption: undefined }));
    return { ...figure, marks };
  }, [figure, shows]);
}
