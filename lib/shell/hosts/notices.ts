/** A typed `on(type, callback)` for a host's own messages. Types in `lasting` are state: the latest is replayed. */
export function noticesOf<Notices>(lasting: (keyof Notices)[]) {
  return <Type extends keyof Notices & string>(type: Type, callback: (value: Notices[Type]) => void) => {
    const { latestNotices, onNotice } = shellBridge;
    if (lasting.includes(type) && latestNotices.has(type)) callback(latestNotices.get(type) as Notices[Type]);
    return onNotice((heard, value) => {
      if (heard === type) callback(value as Notices[Type]);
    });
  };
}
