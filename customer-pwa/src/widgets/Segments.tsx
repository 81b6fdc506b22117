interface SegmentsProps<T> {
  options: readonly T[];
  chosen: T;
  label: (option: T) => string;
  onChoose: (option: T) => void;
}

/** A row of buttons, of which one is pressed. */
export function Segments<T extends string>({ options, chosen, label, onChoose }: SegmentsProps<T>) {
  return (
    <div class={options.length === 4 ? "segments in-pairs" : "segments"}>
      {options.map((option) => (
        <button
          key={option}
          class={option === chosen ? "button primary" : "button"}
          aria-pressed={option === chosen}
          onClick={() => onChoose(option)}
        >
          {label(option)}
        </button>
      ))}
    </div>
  );
}
