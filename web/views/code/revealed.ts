import { signal } from '@preact/signals';
import { createContext } from 'preact';

/** Whether "Your code" shows the best tree. Until it does, Present hides the best figure too. */
export const Revealed = createContext(signal(false));
