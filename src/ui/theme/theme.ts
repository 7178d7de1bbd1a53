// Light or dark: the system's choice, until the reader makes one.
import { create } from "zustand";

type Theme = "light" | "dark";

const KEY = "crash-course:theme";
const systemIsDark = matchMedia("(prefers-color-scheme: dark)");

function preferred(): Theme {
  try {
    const chosen = localStorage.getItem(KEY);
    if (chosen === "light" || chosen === "dark") return chosen;
  } catch {
    // Blocked storage holds no choice.
  }
  return systemIsDark.matches ? "dark" : "light";
}

export const useTheme = create<Theme>(preferred);

function show(theme: Theme): void {
  // The colours change first, since subscribers read them.
  document.documentElement.dataset["theme"] = theme;
  useTheme.setState(theme, true);
}

export function startTheme(): void {
  show(preferred());
  systemIsDark.addEventListener("change", () => show(preferred()));
}

export function toggleTheme(): void {
  const theme = useTheme.getState() === "dark" ? "light" : "dark";
  show(theme);
  try {
    localStorage.setItem(KEY, theme);
  } catch {
    // The choice then lasts until the page closes.
  }
}
