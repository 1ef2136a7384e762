;;; oracle-settings.el --- Emacs with Markeys's defaults  -*- lexical-binding: t -*-
(require 'json)
(require 'package)
(package-initialize)
(require 'markdown-mode)

(setq-default indent-tabs-mode nil fill-column 80 sentence-end-double-space nil)
(setq line-move-visual nil
      inhibit-message t
      markdown-asymmetric-header t
      markdown-list-indent-width 2
      markdown-unordered-list-item-prefix "- "
      markdown-hr-strings '("---")
      markdown-gfm-use-electric-backquote nil)
(transient-mark-mode 1)
(delete-selection-mode 1)
;; C-x C-u, C-x C-n and the like run without asking.
(setq disabled-command-function nil suggest-key-bindings nil)
