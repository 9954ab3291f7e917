import { useEffect, useMemo } from 'preact/hooks';

/** A download or a tab may still be reading the blob when its link has gone. */
const KEPT_MS = 60_000;

/** An address for a blob, for as long as the component has it. */
export function useBlobUrl(blob: Blob | undefined): string | undefined {
  const url = useMemo(() => blob && URL.createObjectURL(blob), [blob]);
  useEffect(() => () => void (url && setTimeout(URL.revokeObjectURL, KEPT_MS, url)), [url]);
  return url;
}
