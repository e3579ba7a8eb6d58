/** What tools import from VueUse by themselves. */
export const VUEUSE_API = `
  asyncComputed autoResetRef computedAsync computedEager computedInject computedWithControl controlledComputed
  controlledRef createEventHook createGlobalState createInjectionState createReactiveFn createRef
  createReusableTemplate createSharedComposable createTemplatePromise createUnrefFn debouncedRef debouncedWatch
  eagerComputed extendRef ignorableWatch injectLocal isDefined makeDestructurable onClickOutside
  onElementRemoval onKeyDown onKeyPressed onKeyStroke onKeyUp onLongPress onStartTyping pausableWatch
  provideLocal reactify reactifyObject reactiveComputed reactiveOmit reactivePick refAutoReset refDebounced
  refDefault refManualReset refThrottled refWithControl syncRef syncRefs templateRef throttledRef throttledWatch
  toReactive tryOnBeforeMount tryOnBeforeUnmount tryOnMounted tryOnScopeDispose tryOnUnmounted unrefElement
  until useActiveElement useAnimate useArrayDifference useArrayEvery useArrayFilter useArrayFind
  useArrayFindIndex useArrayFindLast useArrayIncludes useArrayJoin useArrayMap useArrayReduce useArraySome
  useArrayUnique useAsyncQueue useAsyncState useBase64 useBattery useBluetooth useBreakpoints
  useBroadcastChannel useBrowserLocation useCached useClipboard useClipboardItems useCloned useColorMode
  useConfirmDialog useCountdown useCounter useCssSupports useCssVar useCurrentElement useCycleList useDark
  useDateFormat useDebounce useDebounceFn useDebouncedRefHistory useDeviceMotion useDeviceOrientation
  useDevicePixelRatio useDevicesList useDisplayMedia useDocumentVisibility useDraggable useDropZone
  useElementBounding useElementByPoint useElementHover useElementOverflow useElementSize useElementVisibility
  useEventBus useEventListener useEventSource useEyeDropper useFavicon useFetch useFileDialog
  useFileSystemAccess useFocus useFocusWithin useFps useFullscreen useGamepad useGeolocation useIdle useImage
  useInfiniteScroll useIntersectionObserver useInterval useIntervalFn useKeyModifier useLastChanged
  useLocalStorage useMagicKeys useManualRefHistory useMediaControls useMediaQuery useMemoize useMemory
  useMounted useMouse useMouseInElement useMousePressed useMutationObserver useNavigatorLanguage useNetwork
  useNow useObjectUrl useOffsetPagination useOnline usePageLeave useParallax useParentElement
  usePerformanceObserver usePermission usePointer usePointerLock usePointerSwipe usePreferredColorScheme
  usePreferredContrast usePreferredDark usePreferredLanguages usePreferredReducedMotion
  usePreferredReducedTransparency usePrevious useRafFn useRefHistory useResizeObserver useSSRWidth
  useScreenOrientation useScreenSafeArea useScriptTag useScroll useScrollLock useSessionStorage useShare
  useSorted useSpeechRecognition useSpeechSynthesis useStepper useStorage useStorageAsync useStyleTag
  useSupported useSwipe useTemplateRefsList useTextDirection useTextSelection useTextareaAutosize useThrottle
  useThrottleFn useThrottledRefHistory useTimeAgo useTimeAgoIntl useTimeout useTimeoutFn useTimeoutPoll
  useTimestamp useTitle useToNumber useToString useToggle useTransition useUrlSearchParams useUserMedia
  useVModel useVModels useVibrate useVirtualList useWakeLock useWebNotification useWebSocket useWebWorker
  useWebWorkerFn useWindowFocus useWindowScroll useWindowSize watchArray watchAtMost watchDebounced watchDeep
  watchIgnorable watchImmediate watchOnce watchPausable watchThrottled watchTriggerable watchWithFilter whenever
  formatTimeAgo formatTimeAgoIntl formatTimeAgoIntlParts logicAnd logicNot logicOr`;

/** Its module for Nuxt imports from these too, where they are installed. */
export const VUEUSE_ADDONS = ['math', 'router', 'integrations', 'firebase', 'rxjs', 'sound', 'motion'].map(
  (name) => `@vueuse/${name}`,
);
